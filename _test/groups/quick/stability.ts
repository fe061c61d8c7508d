import { importTests } from "../import_tests.ts";

await importTests("{conformance,stability}/*_test.ts");
