import { importTests } from "../../../_test/groups/import_tests.ts";

await importTests("example/_test/browser/*_test.ts");
