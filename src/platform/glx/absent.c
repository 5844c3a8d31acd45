/* Functions of GLX extensions that we do not have. The system's libGL exports them, so programs may
 * bind them at load time. Each fails in the way that its result allows. */
#include "base/settings.h"
#include "platform/window/export.h"

#include <GL/glx.h>
#include <stdatomic.h>
#include <stdio.h>

static intptr_t refuse(const char *function, intptr_t result)
{
    hs_debug_print("%s belongs to no advertised extension", function);
    return result;
}

/* With no result, only a message can tell. */
static void warn_once(const char *function, atomic_flag *has_warned)
{
    if (!atomic_flag_test_and_set(has_warned))
        fprintf(stderr, "halfspace: %s does nothing: its extension is not advertised\n", function);
}

typedef void *List;

static List refuse_list(const char *function, int *count)
{
    if (count)
        *count = 0;
    return (List)refuse(function, 0);
}

#define RETURNS(name, result)                                                                      \
    EXPORT intptr_t glX##name(void)                                                                \
    {                                                                                              \
        return refuse(__func__, result);                                                           \
    }

#define WARNS(name)                                                                                \
    EXPORT void glX##name(void)                                                                    \
    {                                                                                              \
        static atomic_flag has_warned = ATOMIC_FLAG_INIT;                                          \
        warn_once(__func__, &has_warned);                                                          \
    }

#define LISTS_NONE(name)                                                                           \
    EXPORT List glX##name(Display *display, int which, int *count)                                 \
    {                                                                                              \
        (void)display, (void)which;                                                                \
        return refuse_list(__func__, count);                                                       \
    }

/* Where 0 is False, None or NULL; where it is Success; and where it is a valid number. */
#define GIVES_ZERO(name) RETURNS(name, 0)
#define GIVES_ERROR(name) RETURNS(name, GLX_NO_EXTENSION)
#define GIVES_MINUS_ONE(name) RETURNS(name, -1)

EXPORT List glXQueryHyperpipeNetworkSGIX(Display *display, int *count)
{
    (void)display;
    return refuse_list(__func__, count);
}

/* clang-format off */
GIVES_ZERO(AllocateMemoryNV) GIVES_ZERO(BindSwapBarrierNV) GIVES_ZERO(CreateAssociatedContextAMD)
GIVES_ZERO(CreateAssociatedContextAttribsAMD) GIVES_ZERO(DelayBeforeSwapNV)
GIVES_ZERO(DeleteAssociatedContextAMD) GIVES_ZERO(GetContextGPUIDAMD) GIVES_ZERO(GetContextIDEXT)
GIVES_ZERO(GetCurrentAssociatedContextAMD) GIVES_ZERO(GetDriverConfig) GIVES_ZERO(GetGPUIDsAMD)
GIVES_ZERO(GetMscRateOML) GIVES_ZERO(GetScreenDriver) GIVES_ZERO(GetSyncValuesOML)
GIVES_ZERO(GetTransparentIndexSUN) GIVES_ZERO(ImportContextEXT) GIVES_ZERO(JoinSwapGroupNV)
GIVES_ZERO(MakeAssociatedContextCurrentAMD) GIVES_ZERO(QueryCurrentRendererIntegerMESA)
GIVES_ZERO(QueryCurrentRendererStringMESA) GIVES_ZERO(QueryFrameCountNV)
GIVES_ZERO(QueryMaxSwapBarriersSGIX) GIVES_ZERO(QueryMaxSwapGroupsNV)
GIVES_ZERO(QueryRendererIntegerMESA) GIVES_ZERO(QueryRendererStringMESA)
GIVES_ZERO(QuerySwapGroupNV) GIVES_ZERO(ReleaseBuffersMESA) GIVES_ZERO(ResetFrameCountNV)
GIVES_ZERO(Set3DfxModeMESA) GIVES_ZERO(WaitForMscOML) GIVES_ZERO(WaitForSbcOML)

GIVES_ERROR(BindChannelToWindowSGIX) GIVES_ERROR(BindHyperpipeSGIX)
GIVES_ERROR(BindVideoCaptureDeviceNV) GIVES_ERROR(BindVideoDeviceNV) GIVES_ERROR(BindVideoImageNV)
GIVES_ERROR(ChannelRectSGIX) GIVES_ERROR(ChannelRectSyncSGIX)
GIVES_ERROR(DestroyHyperpipeConfigSGIX) GIVES_ERROR(GetRefreshRateSGI) GIVES_ERROR(GetVideoDeviceNV)
GIVES_ERROR(GetVideoInfoNV) GIVES_ERROR(GetVideoSyncSGI) GIVES_ERROR(HyperpipeAttribSGIX)
GIVES_ERROR(HyperpipeConfigSGIX) GIVES_ERROR(QueryChannelDeltasSGIX)
GIVES_ERROR(QueryChannelRectSGIX) GIVES_ERROR(QueryHyperpipeAttribSGIX)
GIVES_ERROR(QueryHyperpipeBestAttribSGIX) GIVES_ERROR(QueryVideoCaptureDeviceNV)
GIVES_ERROR(ReleaseVideoDeviceNV) GIVES_ERROR(ReleaseVideoImageNV) GIVES_ERROR(SendPbufferToVideoNV)
GIVES_ERROR(WaitVideoSyncSGI)

GIVES_MINUS_ONE(GetAGPOffsetMESA) GIVES_MINUS_ONE(GetGPUInfoAMD) GIVES_MINUS_ONE(SwapBuffersMscOML)

WARNS(BindSwapBarrierSGIX) WARNS(BindTexImageEXT) WARNS(BlitContextFramebufferAMD)
WARNS(CopyBufferSubDataNV) WARNS(CopyImageSubDataNV) WARNS(CopySubBufferMESA) WARNS(CushionSGI)
WARNS(FreeMemoryNV) WARNS(JoinSwapGroupSGIX) WARNS(LockVideoCaptureDeviceNV)
WARNS(NamedCopyBufferSubDataNV) WARNS(ReleaseTexImageEXT) WARNS(ReleaseVideoCaptureDeviceNV)

LISTS_NONE(EnumerateVideoCaptureDevicesNV) LISTS_NONE(EnumerateVideoDevicesNV)
LISTS_NONE(QueryHyperpipeConfigSGIX)
    /* clang-format on */
