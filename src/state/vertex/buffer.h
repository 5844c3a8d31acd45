/* Buffer objects: their storage, their binding points, and access to them for pixel transfers. */
#ifndef HS_STATE_VERTEX_BUFFER_H
#define HS_STATE_VERTEX_BUFFER_H

#include "base/shared.h"

#include <GL/gl.h>
#include <stddef.h>

typedef struct Context Context;

/* Counted apart from its buffer, so that recorded draws keep the bytes that they were given. */
typedef struct {
    Shared shared;
    size_t size;
    _Alignas(16) uint8_t bytes[];
} BufferStorage;

typedef struct {
    Shared shared;
    GLuint name;
    BufferStorage *storage; /* replaced only under the share group's lock */
    GLenum usage, access;
    bool is_mapped;
    atomic_bool is_deleted;
    /* It was once changed while held, so draws now treat it as client memory. */
    atomic_bool is_streamed;
} Buffer;

typedef enum {
    BUFFER_ARRAY,
    BUFFER_ELEMENT_ARRAY,
    BUFFER_PIXEL_PACK,
    BUFFER_PIXEL_UNPACK,
    BUFFER_TARGETS,
} BufferTarget;

/* Points a binding at `buffer`, or at none, and moves the reference. */
void hs_buffer_assign(Buffer **binding, Buffer *buffer);

/* The same for an attribute stack: a buffer that was deleted meanwhile is not bound again. */
void hs_buffer_rebind(Buffer **binding, Buffer *buffer);

/* The buffer's present storage, with a reference. */
BufferStorage *hs_buffer_pin(Context *ctx, const Buffer *buffer);

/* The binding point that `target` names; NULL after raising an error. */
Buffer **hs_buffer_binding(Context *ctx, const char *function, GLenum target);

/* Zeroed, unless `bytes` are given. NULL when memory runs out. */
BufferStorage *hs_buffer_storage_create(size_t size, const void *bytes);

/* Turn the `pixels` argument of `function` into memory. With no pixel buffer bound that is `pixels`
 * itself. Otherwise it is an offset: GL_INVALID_OPERATION is raised, and false returned, if the
 * buffer is mapped, the offset is no multiple of `alignment`, or `size` bytes from it do not fit.
 * The memory is valid until the command returns. */
bool hs_unpack_memory(Context *ctx, const char *function, const void *pixels, size_t size,
                      size_t alignment, const void **memory);
bool hs_pack_memory(Context *ctx, const char *function, void *pixels, size_t size, size_t alignment,
                    void **memory);

#endif
