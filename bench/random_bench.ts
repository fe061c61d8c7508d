import { register } from "./group.ts";
import { randomGroups } from "./random_groups.ts";

register(randomGroups);
