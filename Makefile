# Where the system's Node is too old, scripts/install.sh puts a newer one here.
export PATH := $(CURDIR)/build/node/node_modules/.bin:$(PATH)
# By path, because macOS's make 3.81 does not search an exported PATH.
TOOLS := node_modules/.bin

CORE := $(wildcard core/*/*.c core/*/*/*.c)
C_FILES := $(wildcard core/*.[ch] core/*/*.[ch] core/*/*/*.[ch] wasm/*.c tests/*/*.[ch])
# Warnings fail the lint and not the build, which a newer compiler must not break. The two that are
# errors catch a form or a built-in that an engine lacks.
CFLAGS := -std=c11 -Icore -Ibuild/generated -Wall -Wextra -Wshadow -ffp-contract=off \
  -Werror=switch -Werror=implicit-function-declaration

# Only the files that a running program spends its time in are worth their size at -O3.
WASM_OBJECTS := $(patsubst %.c,build/wasm/%.o,$(CORE) $(wildcard wasm/*.c))
WASM_OPTIMIZE := -Os
build/wasm/core/runtime/%.o build/wasm/core/values/%.o: WASM_OPTIMIZE := -O3
WASM_FLAGS := $(CFLAGS) -mbulk-memory -mnontrapping-fptoint
WASM_LINK := -O2 --no-entry -sSTANDALONE_WASM -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=2GB \
  -sTOTAL_STACK=1MB -sINITIAL_MEMORY=4MB

SANITIZE := -g -O1 -fsanitize=address,undefined -fno-sanitize-recover=all
NATIVE_OBJECTS := $(patsubst %.c,build/native/%.o,$(CORE) tests/native/drive.c)
FUZZ_SECONDS := 1200
FUZZ_PROGRAMS := 1000000
FUZZ_SEQUENCES := 20000

NODE_TESTS := $(filter-out tests/browser/% tests/package/% tests/hosts/% tests/webkit/%,\
  $(wildcard tests/*/*.test.js))
SLOW_TESTS := $(foreach name,limits memory native numbers random,%/$(name).test.js)
FAST_TESTS := $(filter-out $(SLOW_TESTS),$(wildcard tests/language/*.test.js tests/library/*.test.js))
BROWSER_TESTS := $(wildcard tests/browser/*.test.js)
TEST := node --test --test-reporter=spec

# A link that fails may leave half a file, which the next run would take as built.
.DELETE_ON_ERROR:

.PHONY: all lib site types serve check test test-node test-browser test-webkit test-package \
  test-hosts bench fuzz lint format clean \
  install-build install-browsers install-native install-lint install-hosts

all: lib site types

lib: build/egg.wasm build/core-tables.ts | install-build
	node wasm/build.js

site: lib
	node web/build.js

types: build/core-tables.ts | install-build
	$(TOOLS)/tsc --project scripts/tsconfig.types.json

serve: all
	node scripts/serve.js dist/site

check: all | install-lint
	CFLAGS='$(CFLAGS)' scripts/lint.sh --changed
	$(TEST) --test-concurrency=2 $(FAST_TESTS)

# The lint comes last, so that it keeps no test from running.
test: test-node test-browser test-webkit test-package lint

test-node: all | install-native
	$(MAKE) -j2 build/driver build/loans build/fuzzer
	$(TEST) --test-concurrency=2 $(NODE_TESTS)

test-browser: all | install-browsers
	EGG_BROWSER=chromium $(TEST) --test-concurrency=2 $(BROWSER_TESTS)
	EGG_BROWSER=firefox $(TEST) --test-concurrency=2 $(BROWSER_TESTS)

test-webkit: all | install-browsers
ifeq ($(shell uname -s),Linux)
	xvfb-run -a $(TEST) tests/webkit/main-paths.test.js
else
	@echo "Skipped: WebKitGTK runs only on Linux."
endif

test-package: all | install-browsers
	$(TEST) tests/package/install.test.js

test-hosts: all | install-browsers install-hosts
	$(TEST) tests/hosts/hosts.test.js

# PARTS names some of tests/bench/run.js's parts; by default, those that need no browser.
bench: all $(if $(filter browsers page load typing,$(PARTS)),install-browsers)
	node tests/bench/run.js $(PARTS)

fuzz: lib build/fuzzer
	node tests/fuzz/corpus.js build/corpus
	build/fuzzer build/corpus -max_total_time=$(FUZZ_SECONDS) -max_len=2048 -timeout=20 \
	  -artifact_prefix=build/
	node tests/fuzz/programs.js $(FUZZ_PROGRAMS)
	EGG_SEQUENCES=$(FUZZ_SEQUENCES) $(TEST) tests/library/sequences.test.js

lint: all | install-lint
	@CFLAGS='$(CFLAGS)' scripts/lint.sh $(C_FILES)

format: | install-build
	$(TOOLS)/biome check --write .
	$(TOOLS)/clang-format -i $(C_FILES)

clean:
	rm -rf build dist tests/hosts/build

install-build install-browsers install-native install-lint install-hosts:
	@scripts/install.sh $(@:install-%=%)

HELPER_TABLE := build/generated/helper_table.h
$(HELPER_TABLE): scripts/embed-helpers.js $(wildcard core/javascript/*.js) | install-build
	node scripts/embed-helpers.js $@

build/wasm/%.o: %.c | install-build $(HELPER_TABLE)
	@mkdir -p $(@D)
	@echo "emcc $<"
	@emcc $(WASM_FLAGS) $(WASM_OPTIMIZE) -MMD -MP -c $< -o $@

build/egg.wasm: $(WASM_OBJECTS)
	@echo "emcc -o $@"
	@emcc $(WASM_LINK) $^ -o $@

build/core-tables.ts: wasm/tables.js core/egg.h core/syntax/vocabulary.h core/syntax/failure.h | install-build
	@mkdir -p $(@D)
	node wasm/tables.js

build/native/%.o: %.c | install-native $(HELPER_TABLE)
	@mkdir -p $(@D)
	@echo "clang $<"
	@clang $(CFLAGS) $(SANITIZE) -fsanitize=fuzzer-no-link -MMD -MP -c $< -o $@

build/driver build/loans: build/%: $(NATIVE_OBJECTS) build/native/tests/native/%.o
	@clang $(SANITIZE) $^ -lm -o $@

build/fuzzer: $(NATIVE_OBJECTS) build/native/tests/fuzz/fuzzer.o
	@clang $(SANITIZE) -fsanitize=fuzzer $^ -lm -o $@

-include $(wildcard build/*/*/*.d build/*/*/*/*.d build/*/*/*/*/*.d)
