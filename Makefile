PREFIX ?= /usr/local
ADDR ?= 127.0.0.1:8080
ROUNDS ?= 9

NEWEST_GO ?= go1.27.3

LINT_VERSION := v2.15.0
LINT_DIR := bin/tools/$(LINT_VERSION)
LINT := $(LINT_DIR)/golangci-lint
APIDIFF_VERSION := v0.0.0-20261121134650-e1094eeca1b5
APIDIFF := bin/tools/$(APIDIFF_VERSION)/apidiff
MODULE := github.com/spanwise/spanwise
SCRIPT_TOOLS := tools/node_modules/.package-lock.json
WASM := GOOS=js GOARCH=wasm
WASM_PACKAGES := ./app/... ./engine/... ./cmd/spanwise-wasm
BUILD := CGO_ENABLED=0 go build -tags page -trimpath -ldflags='-s -w' -o bin/spanwise$(shell go env GOEXE) ./cmd/spanwise
BENCH_PAGE := go test -run '^$$' -benchtime $(ROUNDS)x -timeout 20m ./web/e2e
EVIDENCE := bin/evidence.tsv
RECORD_EVIDENCE := mkdir -p bin && rm -f $(EVIDENCE) && SPANWISE_EVIDENCE="$(CURDIR)/$(EVIDENCE)" go test -count=1 ./engine/...

.PHONY: build run page check test test-wasm test-builds docs format lint api record-api bench bench-targets install dist clean
.NOTPARALLEL:

build: page
	$(BUILD)

page:
	go run ./web/internal/mkpage

run:
	go run ./web/internal/mkpage -quick
	$(BUILD)
	@exec bin/spanwise serve --addr $(ADDR)

# The quick loop. Go's test cache passes over every package that a change cannot reach.
check:
	go test -short $$(go list ./... | grep -v '/web/e2e$$')

# Go's test cache cannot see the page's sources, so the tests that build the page always run.
test:
	go run ./web/internal/mkpage -quick
	$(RECORD_EVIDENCE)
	go run ./internal/docgen -check $(EVIDENCE)
	go test $$(go list ./... | grep -v -E '/(web|engine)(/|$$)')
	$(MAKE) test-wasm
	go test -count=1 -timeout 20m ./web/...
	@go test -count=1 -v -run 'IsAvailable$$' ./web/e2e | grep 'browser tests need' || true

test-wasm:
	go build -o bin/runwasm ./web/internal/runwasm
	$(WASM) go test -trimpath -short -vet=off -exec "'$(CURDIR)/bin/runwasm'" ./engine/... ./app/internal/practice

# The other builds that users get: the plain one, and that of the newest Go, which the go command fetches.
test-builds:
	SPANWISE_PLAIN_PAGE=1 go test -count=1 -run '^TestBuild' ./web/e2e
	GOTOOLCHAIN=$(NEWEST_GO) go test -count=1 ./web/internal/pagebuild
	GOTOOLCHAIN=$(NEWEST_GO) SPANWISE_MUST_TUNE=1 go test -count=1 -run '^TestBuild' ./web/e2e
	GOTOOLCHAIN=$(NEWEST_GO) $(MAKE) test-wasm

# The keys come from their declarations, the coverage from the method pages and the verification from the engine's tests.
docs:
	$(RECORD_EVIDENCE)
	go run ./internal/docgen $(EVIDENCE)

format: $(LINT) $(SCRIPT_TOOLS)
	$(LINT) fmt ./...
	tools/node_modules/.bin/biome format --write

lint: $(LINT) $(SCRIPT_TOOLS) api
	@unformatted=$$(gofmt -l *.go app cmd engine internal web); \
	if [ -n "$$unformatted" ]; then echo "gofmt would change: $$unformatted"; exit 1; fi
	go vet ./...
	$(WASM) go vet $(WASM_PACKAGES)
	$(LINT) run --allow-parallel-runners ./...
	$(WASM) $(LINT) run --allow-parallel-runners $(WASM_PACKAGES)
	tools/node_modules/.bin/biome ci --error-on-warnings
	tools/node_modules/.bin/tsc -p tools/tsconfig.json
	tools/node_modules/.bin/tsc -p tools/tsconfig.worker.json

# Each file of tools/api describes a released package, and is named for it. apidiff exits with 0 whatever it finds.
api: $(APIDIFF)
	@for file in tools/api/*.api; do \
		package=$(dir $(MODULE))$$(basename $$file .api | tr . /); \
		broken=$$($(APIDIFF) -incompatible $$file $$package) || exit 1; \
		if [ -n "$$broken" ]; then echo "$$package breaks programs written for the release:"; echo "$$broken"; exit 1; fi; \
	done

# Run this on the commit that is released, and only there.
record-api: $(APIDIFF)
	for package in $$(go list ./... | grep -v -E '/(internal|cmd|e2e)(/|$$)'); do \
		GOFLAGS=-trimpath $(APIDIFF) -w tools/api/$$(echo $${package#$(dir $(MODULE))} | tr / .).api $$package || exit 1; \
	done

$(APIDIFF):
	GOBIN="$(CURDIR)/$(dir $@)" go install golang.org/x/exp/cmd/apidiff@$(APIDIFF_VERSION)

$(SCRIPT_TOOLS): tools/package-lock.json
	cd tools && npm ci --include=dev --ignore-scripts --no-audit --no-fund

$(LINT):
	mkdir -p $(LINT_DIR)
	@found=$$(command -v golangci-lint || echo "$$(go env GOPATH)/bin/golangci-lint"); \
	if [ "v$$("$$found" version --short 2>/dev/null)" = $(LINT_VERSION) ]; then cp "$$found" $@; else \
		echo "Building golangci-lint $(LINT_VERSION), which takes a few minutes"; \
		GOBIN="$(CURDIR)/$(LINT_DIR)" go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINT_VERSION); fi

bench:
	go test -p 1 -run '^$$' -bench . -benchtime 500ms -benchmem ./engine/...
	$(BENCH_PAGE) -bench .

# Only the table of targets, beside the release. TARGET=SpanEdit narrows it to BenchmarkTargetSpanEdit.
bench-targets:
	$(BENCH_PAGE) -bench '^BenchmarkTarget$(TARGET)'

install: build
	mkdir -p "$(DESTDIR)$(PREFIX)/bin"
	install -m 755 bin/spanwise$(shell go env GOEXE) "$(DESTDIR)$(PREFIX)/bin/"

dist: page
	go run ./web/internal/dist

clean:
	rm -rf bin dist static/build static/node_modules tools/node_modules
