import { importTests } from "../import_tests.ts";

await importTests("puzzle/**/*_test.ts");
