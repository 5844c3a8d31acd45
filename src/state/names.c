/* A table is open addressing with linear probing, at most half full. */
#include "state/names.h"

#include "base/shared.h"

#include <stdint.h>
#include <stdlib.h>

enum { LEAST_CAPACITY = 16 };

/* Fibonacci hashing spreads consecutive names evenly, so runs of full slots stay short. */
static size_t home_slot(const NameTable *table, GLuint name)
{
    return (size_t)((uint64_t)(name * 0x9e3779b9U) * table->capacity >> 32);
}

/* The name's entry, or the empty one where it belongs. The table has entries. */
static NameEntry *probe(const NameTable *table, GLuint name)
{
    size_t slot = home_slot(table, name);
    while (table->entries[slot].name && table->entries[slot].name != name)
        slot = (slot + 1) & (table->capacity - 1);
    return &table->entries[slot];
}

NameEntry *hs_names_entry(const NameTable *table, GLuint name)
{
    if (table->count == 0)
        return NULL;
    NameEntry *entry = probe(table, name);
    return entry->name ? entry : NULL;
}

void *hs_names_find(const NameTable *table, GLuint name)
{
    const NameEntry *entry = hs_names_entry(table, name);
    return entry ? entry->object : NULL;
}

static bool make_room(NameTable *table, size_t extra)
{
    size_t needed = table->count + extra;
    if (needed > MAX_NAMES)
        return false;
    if (2 * needed <= table->capacity)
        return true;
    NameTable grown = *table;
    grown.capacity = LEAST_CAPACITY;
    while (grown.capacity < 2 * needed)
        grown.capacity *= 2;
    grown.entries = calloc(grown.capacity, sizeof *grown.entries);
    if (!grown.entries)
        return false;
    for (size_t slot = 0; slot < table->capacity; slot++)
        if (table->entries[slot].name)
            *probe(&grown, table->entries[slot].name) = table->entries[slot];
    free(table->entries);
    *table = grown;
    return true;
}

/* There is room, and the name is new. */
static void insert(NameTable *table, GLuint name, void *object)
{
    *probe(table, name) = (NameEntry){name, object, NULL};
    table->count++;
    if (name > table->highest)
        table->highest = name;
}

bool hs_names_set(NameTable *table, GLuint name, void *object)
{
    NameEntry *entry = hs_names_entry(table, name);
    if (entry)
        entry->object = object;
    else if (make_room(table, 1))
        insert(table, name, object);
    else
        return false;
    return true;
}

/* Moves later entries of the run back, so that no search stops early at the hole. */
static void close_hole(NameTable *table, size_t hole)
{
    size_t mask = table->capacity - 1;
    for (size_t slot = (hole + 1) & mask; table->entries[slot].name; slot = (slot + 1) & mask) {
        size_t home = home_slot(table, table->entries[slot].name);
        if (((slot - home) & mask) >= ((slot - hole) & mask)) {
            table->entries[hole] = table->entries[slot];
            hole = slot;
        }
    }
    table->entries[hole] = (NameEntry){0};
}

void *hs_names_remove(NameTable *table, GLuint name)
{
    NameEntry *entry = hs_names_entry(table, name);
    if (!entry)
        return NULL;
    void *object = entry->object;
    free(entry->label);
    close_hole(table, (size_t)(entry - table->entries));
    if (--table->count == 0)
        table->highest = 0;
    return object;
}

/* The first of `count` free names in a row, or 0. */
static GLuint find_free_names(const NameTable *table, GLuint count)
{
    if (count <= UINT32_MAX - table->highest)
        return table->highest + 1;
    GLuint run = 0;
    for (GLuint name = 1; name != 0; name++) {
        run = hs_names_entry(table, name) ? 0 : run + 1;
        if (run == count)
            return name - (count - 1);
    }
    return 0;
}

GLuint hs_names_reserve(NameTable *table, GLuint count)
{
    GLuint first = make_room(table, count) ? find_free_names(table, count) : 0;
    for (GLuint i = 0; first && i < count; i++)
        insert(table, first + i, NULL);
    return first;
}

bool hs_names_generate(NameTable *table, GLsizei count, GLuint *names)
{
    if (count == 0)
        return true;
    GLuint first = hs_names_reserve(table, (GLuint)count);
    for (GLsizei i = 0; first && i < count; i++)
        names[i] = first + (GLuint)i;
    return first != 0;
}

static void remove_and_release(NameTable *table, GLuint name, void (*release)(void *))
{
    void *object = hs_names_remove(table, name);
    if (object)
        release(object);
}

void hs_names_remove_range(NameTable *table, GLuint first, GLuint last, void (*release)(void *))
{
    if (last - first < table->capacity) {
        for (uint64_t name = first; name <= last; name++)
            remove_and_release(table, (GLuint)name, release);
        return;
    }
    for (size_t slot = 0; slot < table->capacity; slot++) {
        const NameEntry *entry = &table->entries[slot];
        /* A removal may move another entry into the slot. */
        while (entry->name && entry->name >= first && entry->name <= last)
            remove_and_release(table, entry->name, release);
    }
}

void hs_names_free(NameTable *table, void (*release)(void *))
{
    for (size_t slot = 0; slot < table->capacity; slot++) {
        free(table->entries[slot].label);
        if (table->entries[slot].object)
            release(table->entries[slot].object);
    }
    free(table->entries);
    *table = (NameTable){0};
}
