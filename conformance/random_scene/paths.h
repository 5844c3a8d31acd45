/* Draws scenes with every instruction set, several thread counts, and the fast paths on and off.
 * Another library ignores these settings, and is held to repeating itself. */
#ifndef CONFORMANCE_RANDOM_SCENE_PATHS_H
#define CONFORMANCE_RANDOM_SCENE_PATHS_H

#include "random_scene/random_scene.h"

/* A scene is a few passes, each of which starts from the initial state. */
typedef struct {
    int wildness, largest;
    Shape (*draw_pass)(void); /* returns the last shape that it drew */
} SceneKind;

/* Compares colour, depth, stencil and queries with those of portable C on one thread. */
void expect_same_on_every_path(int count, SceneKind kind);

/* Of the colour, depth, stencil and queries of the scenes whose seeds are 1 to `count`. */
uint64_t hash_of_scenes(int count, SceneKind kind);

#endif
