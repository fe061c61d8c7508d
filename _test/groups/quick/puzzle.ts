import { importTests } from "../import_tests.ts";

await importTests("_test/puzzle/**/*_test.ts");
