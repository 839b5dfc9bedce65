! RUN: not %ufort -fsyntax-only -fdiagnostics-format=sarif %s 2> log
! RUN: python3 -m json.tool log | FileCheck %s --check-prefix=SARIF
! SARIF-DAG: "version": "2.1.0"
! SARIF-DAG: "startLine": [[@LINE+4]]

! RUN: not %ufort -fsyntax-only -fdiagnostics-color=always %s 2>&1 | grep -F $'\e['
! RUN: not %ufort -fsyntax-only %s 2> log && not grep -F $'\e[' log
x = = 1
end
