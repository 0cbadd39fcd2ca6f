export PATH := $(CURDIR)/build/node/node_modules/.bin:$(CURDIR)/node_modules/.bin:$(PATH)

CORE := $(wildcard core/*.c core/*/*.c)
HEADERS := $(wildcard core/*.h core/*/*.h)
C_SOURCES := $(CORE) $(wildcard wasm/*.c tests/*/*.c)
C_FILES := $(C_SOURCES) $(HEADERS) $(wildcard tests/*/*.h)
CFLAGS := -std=c11 -Icore -Wall -Wextra -Wshadow -Werror -ffp-contract=off

# Only the files that a running program spends its time in are worth their size at -O3.
WASM_OBJECTS := $(patsubst %.c,build/wasm/%.o,$(CORE) $(wildcard wasm/*.c))
WASM_OPTIMIZE := -Os
build/wasm/core/runtime/%.o: WASM_OPTIMIZE := -O3
WASM_FLAGS := $(CFLAGS) -mbulk-memory -mnontrapping-fptoint
WASM_LINK := -O2 --no-entry -sSTANDALONE_WASM -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=2GB \
  -sTOTAL_STACK=1MB -sINITIAL_MEMORY=4MB

SANITIZE := -g -O1 -fsanitize=address,undefined -fno-sanitize-recover=all
NATIVE_OBJECTS := $(patsubst %.c,build/native/%.o,$(CORE) tests/native/drive.c)
FUZZ_SECONDS := 1200
FUZZ_PROGRAMS := 1000000

NODE_TESTS := $(filter-out tests/browser/% tests/package/%,$(wildcard tests/*/*.test.js))
BROWSER_TESTS := $(wildcard tests/browser/*.test.js)
TEST := node --test --test-reporter=spec

.PHONY: all lib site types serve test test-node test-browser test-package bench fuzz lint format clean \
  install-build install-browsers install-native install-lint

all: lib site types

lib: build/egg.wasm | install-build
	node wasm/build.js

site: lib
	node web/build.js

types: | install-build
	tsc --project scripts/tsconfig.types.json

serve: all
	node scripts/serve.js dist/site

test: lint test-node test-browser test-package

test-node: all build/driver build/fuzzer
	$(TEST) $(NODE_TESTS)

test-browser: all | install-browsers
	EGG_BROWSER=chromium $(TEST) --test-concurrency=1 $(BROWSER_TESTS)
	EGG_BROWSER=firefox $(TEST) --test-concurrency=1 $(BROWSER_TESTS)

test-package: all | install-browsers
	$(TEST) tests/package/install.test.js

# PARTS names some of tests/bench/run.js's parts; by default, those that need no browser.
bench: all $(if $(filter browsers page,$(PARTS)),install-browsers)
	node tests/bench/run.js $(PARTS)

fuzz: lib build/fuzzer
	node tests/fuzz/corpus.js build/corpus
	build/fuzzer build/corpus -max_total_time=$(FUZZ_SECONDS) -max_len=2048 -timeout=20 \
	  -artifact_prefix=build/
	node tests/fuzz/programs.js $(FUZZ_PROGRAMS)

lint: all | install-lint
	biome ci --error-on-warnings .
	tsc
	clang-format --dry-run --Werror $(C_FILES)
	printf '%s\n' $(C_SOURCES) | xargs -P 2 -I {} clang-tidy --quiet {} -- $(CFLAGS)

format: | install-build install-lint
	biome check --write .
	clang-format -i $(C_FILES)

clean:
	rm -rf build dist

install-build install-browsers install-native install-lint:
	@scripts/install.sh $(@:install-%=%)

build/wasm/%.o: %.c | install-build
	@mkdir -p $(@D)
	@echo "emcc $<"
	@emcc $(WASM_FLAGS) $(WASM_OPTIMIZE) -MMD -MP -c $< -o $@

build/egg.wasm: $(WASM_OBJECTS)
	@echo "emcc -o $@"
	@emcc $(WASM_LINK) $^ -o $@

build/native/%.o: %.c | install-native
	@mkdir -p $(@D)
	@echo "clang $<"
	@clang $(CFLAGS) $(SANITIZE) -fsanitize=fuzzer-no-link -MMD -MP -c $< -o $@

build/driver: $(NATIVE_OBJECTS) build/native/tests/native/driver.o
	@clang $(SANITIZE) $^ -lm -o $@

build/fuzzer: $(NATIVE_OBJECTS) build/native/tests/fuzz/fuzzer.o
	@clang $(SANITIZE) -fsanitize=fuzzer $^ -lm -o $@

-include $(wildcard build/*/*/*.d build/*/*/*/*.d)
