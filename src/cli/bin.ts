#!/usr/bin/env node
import { fileURLToPath } from "node:url";
import { loadCommand } from "./script.js";

const { main } = loadCommand(fileURLToPath(new URL(".", import.meta.url)));
// All output is written synchronously, so nothing is lost by not waiting for what a user's module left running.
process.exit(await main(process.argv.slice(2), (url) => import(url)));
