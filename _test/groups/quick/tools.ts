import { importTests } from "../import_tests.ts";

await importTests("_test/{_tools,bench}/**/*_test.ts");
