import { register } from "./group.ts";
import { puzzleGroups } from "./puzzle_groups.ts";

register(puzzleGroups);
