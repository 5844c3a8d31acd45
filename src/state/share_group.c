/* The objects that contexts share, and how long they live. */
#include "base/shared.h"
#include "state/names.h"
#include "system/lock.h"

#include <stdlib.h>

ShareGroup *hs_share_group_create(void)
{
    ShareGroup *share = calloc(1, sizeof *share);
    if (!share)
        return NULL;
    hs_mutex_init(&share->mutex);
    return hs_share_group_join(share);
}

ShareGroup *hs_share_group_join(ShareGroup *share)
{
    share->contexts++;
    return share;
}

static void release_shared(void *object)
{
    shared_release(object);
}

void hs_share_group_leave(ShareGroup *share)
{
    if (--share->contexts != 0)
        return;
    hs_names_free(&share->framebuffers, release_shared);
    hs_names_free(&share->renderbuffers, release_shared);
    hs_names_free(&share->lists, release_shared);
    hs_names_free(&share->textures, release_shared);
    hs_names_free(&share->buffers, release_shared);
    hs_mutex_destroy(&share->mutex);
    free(share);
}
