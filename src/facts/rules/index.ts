import type { Rule } from "../report.js";
import { BAD_CASE_DATUM } from "./bad-case-datum.js";
import { BAD_EXPORT } from "./bad-export.js";
import { CONSTANT_TEST } from "./constant-test.js";
import { DEAD_BRANCH } from "./dead-branch.js";
import { DEAD_PROCEDURE } from "./dead-procedure.js";
import type { RuleDescription } from "./description.js";
import { DISCARDED_VALUE } from "./discarded-value.js";
import { DIVISION_BY_ZERO } from "./division-by-zero.js";
import { DUPLICATE_DEFINITION } from "./duplicate-definition.js";
import { FORMAT_ARGUMENTS } from "./format-arguments.js";
import { IDENTITY_COMPARISON } from "./identity-comparison.js";
import { IMMUTABLE_LITERAL } from "./immutable-literal.js";
import { INDEX_OUT_OF_RANGE } from "./index-out-of-range.js";
import { MISSING_CASE } from "./missing-case.js";
import { MISSING_IMPORT } from "./missing-import.js";
import { NEVER_FORCED } from "./never-forced.js";
import { NOT_A_PROCEDURE } from "./not-a-procedure.js";
import { PERMISSION_DENIED } from "./permission-denied.js";
import { SYNTAX_ERROR } from "./syntax-error.js";
import { UNBOUND_VARIABLE } from "./unbound-variable.js";
import { UNCAUGHT_EXCEPTION } from "./uncaught-exception.js";
import { UNINITIALISED_VARIABLE } from "./uninitialised-variable.js";
import { UNSPECIFIED_VALUE } from "./unspecified-value.js";
import { UNUSED_IMPORT } from "./unused-import.js";
import { UNUSED_VARIABLE } from "./unused-variable.js";
import { WRONG_ARITY } from "./wrong-arity.js";
import { WRONG_TYPE } from "./wrong-type.js";

export const RULE_DESCRIPTIONS: Readonly<Record<Rule, RuleDescription>> = {
  "wrong-arity": WRONG_ARITY,
  "not-a-procedure": NOT_A_PROCEDURE,
  "wrong-type": WRONG_TYPE,
  "division-by-zero": DIVISION_BY_ZERO,
  "index-out-of-range": INDEX_OUT_OF_RANGE,
  "uninitialised-variable": UNINITIALISED_VARIABLE,
  "missing-case": MISSING_CASE,
  "permission-denied": PERMISSION_DENIED,
  "uncaught-exception": UNCAUGHT_EXCEPTION,
  "unbound-variable": UNBOUND_VARIABLE,
  "dead-procedure": DEAD_PROCEDURE,
  "dead-branch": DEAD_BRANCH,
  "never-forced": NEVER_FORCED,
  "syntax-error": SYNTAX_ERROR,
  "missing-import": MISSING_IMPORT,
  "unused-import": UNUSED_IMPORT,
  "bad-export": BAD_EXPORT,
  "duplicate-definition": DUPLICATE_DEFINITION,
  "format-arguments": FORMAT_ARGUMENTS,
  "immutable-literal": IMMUTABLE_LITERAL,
  "constant-test": CONSTANT_TEST,
  "bad-case-datum": BAD_CASE_DATUM,
  "identity-comparison": IDENTITY_COMPARISON,
  "discarded-value": DISCARDED_VALUE,
  "unused-variable": UNUSED_VARIABLE,
  "unspecified-value": UNSPECIFIED_VALUE,
};
