% Run-time support for goals that meet lazy data. support_lazy.pl says what all the support must keep to.
