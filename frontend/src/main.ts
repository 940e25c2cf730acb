/** The bundle's entry. Each import defines its elements. */

import "./overview/strategy";
import "./program/card";
