import { importTests } from "../import_tests.ts";

await importTests("_test/jsdoc/*_test.ts");
