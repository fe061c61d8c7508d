import { importTests } from "../import_tests.ts";

await importTests("_test/color/**/*_test.ts");
