import { importTests } from "../../../_test/groups/import_tests.ts";

await importTests("example/_test/server/slow/*_test.ts");
