version: "2"

linters:
  default: standard
  enable:
    - bodyclose
    - copyloopvar
    - depguard
    - durationcheck
    - errorlint
    - forbidigo
    - intrange
    - makezero
    - nilerr
    - nolintlint
    - unconvert
    - usestdlibvars
    - wastedassign
  settings:
    # A package's path says what it may import. Tests may reach further, to check a member under a code.
    depguard:
      rules:
        below-members:
          files: ["**/engine/internal/{mechanics,expr,calc,bridge}/**", "!$test"]
          deny:
            - pkg: github.com/spanwise/spanwise/engine/internal/member
              desc: mechanics and the shared packages know no member
            - pkg: github.com/spanwise/spanwise/engine/internal/code
              desc: mechanics and the shared packages know no code
        members:
          files: ["**/engine/internal/member/**", "!$test"]
          deny:
            - pkg: github.com/spanwise/spanwise/engine/internal/code
              desc: a member asks for its rules through the interfaces in its rules.go
        engine:
          files: ["**/engine/**"]
          deny:
            - pkg: github.com/spanwise/spanwise/app
              desc: the engine knows no page
            - pkg: github.com/spanwise/spanwise/web
              desc: the engine knows no server
            - pkg: syscall/js
              desc: the engine makes no browser call
        product:
          files: ["!$test", "!**/engine/internal/testkit/**"]
          deny:
            - pkg: github.com/spanwise/spanwise/engine/internal/testkit
              desc: the test kit is for tests
    forbidigo:
      forbid:
        - pattern: ^sheet\.Calc$
          msg: declare a step with package calc
    errcheck:
      # Printing goes to memory or a terminal, where nobody could act on a failure.
      exclude-functions:
        - fmt.Fprint
        - fmt.Fprintf
        - fmt.Fprintln
    nolintlint:
      require-explanation: true
      require-specific: true
  exclusions:
    paths:
      - node_modules
    rules:
      - linters: [forbidigo]
        path: (_test\.go|engine/internal/calc/calc\.go)$

formatters:
  enable:
    - gofmt
    - golines
  settings:
    golines:
      max-len: 120
      tab-len: 4
      reformat-tags: false
  exclusions:
    paths:
      - node_modules

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
