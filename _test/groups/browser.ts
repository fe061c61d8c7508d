import { importTests } from "./import_tests.ts";

await importTests("_test/browser/*_test.ts");
