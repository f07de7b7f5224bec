import { serveLanguage } from "@tbnf/cli/lsp";

serveLanguage();
