%$ truncate -s 1025M huge.pl && plnc huge.pl
%$ head -c 342M /dev/zero | tr '\0' '\200' | plnc -
% Each of those bytes takes three once it is decoded.
