#!/usr/bin/env -S deno run -A
// Installs the packages of some folders that have a manifest of their own.
import { installPackages } from "./shared/install.ts";

Deno.args.forEach(installPackages);
