import { startLanguageServer } from "@yume-dsl/cli/server";

startLanguageServer();
