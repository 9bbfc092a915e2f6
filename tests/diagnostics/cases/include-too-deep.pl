%$ for n in {0..101}; do echo ":- include(f$((n + 1)))." > f$n.pl; done; plnc f0.pl
