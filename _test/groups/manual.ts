import { importTests } from "./import_tests.ts";

await importTests("_test/manual/*_test.ts");
