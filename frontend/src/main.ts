/** The bundle's entry. Each import defines its elements. */

import "./shared/dialog";
