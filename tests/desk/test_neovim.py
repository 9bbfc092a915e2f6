"""The language server with a real client."""

import project


class Neovim(project.ProjectTest):
    def test_a_session(self):
        self.check_neovim()
