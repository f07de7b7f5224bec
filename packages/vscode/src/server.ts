import { serveLanguage } from "@tbnf/cli/commands/lsp";

serveLanguage();
