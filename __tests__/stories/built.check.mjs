// The static site. One process runs all its checks, so that it is built once.
import './built/pages.mjs';
import './built/manager.mjs';
import './built/search.mjs';
