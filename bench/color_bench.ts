import { register } from "./group.ts";
import { colorGroups } from "./color_groups.ts";

register(colorGroups);
