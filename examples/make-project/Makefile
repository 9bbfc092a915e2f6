# make          compiles the programs into out/
# make check    runs each program's main/0 and compares what it prints with its file in golden/
# make golden   accepts what the programs print now

PLNC ?= plnc
PLNCFLAGS ?= -Werror
PROLOG ?= swipl -q -g main -t halt

programs := invoice primes
outputs := $(programs:%=out/%.pl)

.PHONY: all check golden clean
.DELETE_ON_ERROR:

all: $(outputs)

# The depfile names the files that a program includes, so they need no rules here.
out/%.pl: src/%.pl | out
	$(PLNC) $(PLNCFLAGS) $< -o $@ --depfile out/$*.d

out/%.txt: out/%.pl
	$(PROLOG) $< > $@

out:
	mkdir -p $@

check: $(outputs:.pl=.txt)
	for program in $(programs); do diff -u golden/$$program.txt out/$$program.txt || exit 1; done

golden: $(outputs:.pl=.txt)
	cp $^ golden/

clean:
	rm -rf out

-include $(outputs:.pl=.d)
