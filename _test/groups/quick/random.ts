import { importTests } from "../import_tests.ts";

await importTests(
  "_test/*_test.ts",
  "_test/{_internal,distribution}/**/*_test.ts",
);
