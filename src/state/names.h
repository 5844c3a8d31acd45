/* Name tables, which map the numbers that programs use to objects, and the group of tables that
 * sharing contexts have in common. */
#ifndef HS_STATE_NAMES_H
#define HS_STATE_NAMES_H

#include "system/lock.h"

#include <GL/gl.h>
#include <stdbool.h>
#include <stddef.h>

typedef struct {
    GLuint name;  /* 0 in an empty slot */
    void *object; /* NULL for a name that is only reserved */
    char *label;  /* from glObjectLabel, or NULL */
} NameEntry;

/* The most names in one table. Past it, memory counts as having run out. */
enum { MAX_NAMES = 1 << 24 };

/* A zeroed table is empty. Tables do no locking of their own. The name 0 is never in one. */
typedef struct NameTable {
    NameEntry *entries;
    size_t capacity, count;
    GLuint highest; /* no name in use is greater */
} NameTable;

/* NULL unless the name is reserved or has an object. Valid until the table next changes. */
NameEntry *hs_names_entry(const NameTable *table, GLuint name);

/* The name's object, or NULL. */
void *hs_names_find(const NameTable *table, GLuint name);

/* Gives a name, new or not, its object. False when memory runs out; never for a name in use. */
bool hs_names_set(NameTable *table, GLuint name, void *object);

/* Frees the name and its label, and returns its object, if any. */
void *hs_names_remove(NameTable *table, GLuint name);

/* Reserves `count` consecutive names, at least one, and returns the first. Returns 0, and reserves
 * none, when memory or names run out. */
GLuint hs_names_reserve(NameTable *table, GLuint count);

/* The same for glGen*: writes out the names. `count` may be 0. False when memory runs out. */
bool hs_names_generate(NameTable *table, GLsizei count, GLuint *names);

/* Removes every name from `first` to `last`, and passes each object to `release`. It takes time in
 * proportion to the range or to the table, whichever is smaller. */
void hs_names_remove_range(NameTable *table, GLuint first, GLuint last, void (*release)(void *));

/* Passes each object to `release` and leaves the table empty. */
void hs_names_free(NameTable *table, void (*release)(void *));

/* Every object in these tables starts with a Shared, and the table owns one reference to it. Hold
 * the lock from looking an object up until it is retained. */
typedef struct {
    _Atomic int contexts;
    NameTable lists, textures, buffers, renderbuffers, framebuffers;
    Mutex mutex;
} ShareGroup;

/* A group of one context, or NULL when memory runs out. */
ShareGroup *hs_share_group_create(void);

/* Counts one more context, and returns the group. */
ShareGroup *hs_share_group_join(ShareGroup *share);

/* Takes a context out of the group. The last to leave releases the objects. */
void hs_share_group_leave(ShareGroup *share);

/* The lock is not recursive. Raise no error while holding it: a debug callback may run. */
static inline void share_lock(ShareGroup *share)
{
    hs_mutex_lock(&share->mutex);
}

static inline void share_unlock(ShareGroup *share)
{
    hs_mutex_unlock(&share->mutex);
}

#endif
