import { importTests } from "../import_tests.ts";

await importTests("color/**/*_test.ts");
