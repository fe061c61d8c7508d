import { importTests } from "../import_tests.ts";

await importTests("*_test.ts", "{_internal,distribution}/**/*_test.ts");
