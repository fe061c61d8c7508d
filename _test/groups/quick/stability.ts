import { importTests } from "../import_tests.ts";

await importTests("_test/{conformance,fuzz,stability}/**/*_test.ts");
