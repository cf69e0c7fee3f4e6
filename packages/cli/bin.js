#!/usr/bin/env node
// A package manager warns of a command that is missing, as the built one is in a fresh clone.
import "./dist/bin.js";
