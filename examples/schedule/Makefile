# make          compiles each file of src/ into out/
# make run      plans house.txt
# make check    runs the plunit tests

PLNC ?= plnc
PLNCFLAGS ?= -Werror
SWIPL ?= swipl

outputs := $(patsubst src/%.pln,out/%.pl,$(wildcard src/*.pln))

.PHONY: all run check clean
.DELETE_ON_ERROR:

all: $(outputs)

# The depfile names the files that this one loads, as it is compiled against their declarations.
out/%.pl: src/%.pln | out
	$(PLNC) $(PLNCFLAGS) $< -o $@ --depfile out/$*.d

out:
	mkdir -p $@

run: all
	@$(SWIPL) -g main -t halt out/schedule.pl < house.txt

check: all
	$(SWIPL) -g run_tests -t halt out/tests.pl

clean:
	rm -rf out

-include $(outputs:.pl=.d)
