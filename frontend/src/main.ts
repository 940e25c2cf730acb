/** The bundle's entry. Each import defines its elements. */

import "./overview/strategy";
