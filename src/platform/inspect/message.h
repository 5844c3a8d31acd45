/* What a watched program sends to halfspace-run through a local stream socket.
 *
 * halfspace-run greets each process that has a frame with one byte, and watches the first. Each
 * frame is then a FrameMessage, its FragmentMessages, and the RGB bytes of its picture. */
#ifndef HS_PLATFORM_INSPECT_MESSAGE_H
#define HS_PLATFORM_INSPECT_MESSAGE_H

#include "record/observer.h"

#include <string.h>
#include <sys/socket.h>
#include <sys/un.h>

enum { MAX_FRAGMENT_MESSAGES = 4096 };

/* One name serves in both. A program with a network of its own finds only the file, and one with a
 * root or a /tmp of its own only the abstract socket. */
typedef enum { SOCKET_ABSTRACT, SOCKET_FILE, SOCKET_NAMESPACES } SocketNamespace;

/* Returns the size of the address. */
static inline socklen_t socket_address(struct sockaddr_un *address, const char *name,
                                       SocketNamespace space)
{
    *address = (struct sockaddr_un){.sun_family = AF_UNIX};
    size_t length = strnlen(name, sizeof address->sun_path - 1);
    memcpy(address->sun_path + (space == SOCKET_ABSTRACT), name, length);
    return (socklen_t)(offsetof(struct sockaddr_un, sun_path) + 1 + length);
}

typedef enum {
    GREETING_FIRST,
    GREETING_AGAIN,         /* to the watched process, which has lost its descriptor */
    GREETING_ASKS_PASSWORD, /* of another user; a second greeting follows the answer */
    GREETING_REFUSED,       /* not sent: the connection is closed */
    GREETING_NONE,          /* not sent: halfspace-run cannot be reached */
} Greeting;

typedef enum {
    MESSAGE_FRAME,
    MESSAGE_TOOLKIT_FRAME, /* of the headless GLUT, which takes --size, --keys and --mouse */
    MESSAGE_STILL,         /* no frame: the last one is what the windows would go on showing */
} MessageKind;

typedef struct {
    int64_t number;
    int64_t kind;
    int32_t width, height; /* 0 where no picture follows */
    uint64_t nanoseconds;  /* since the frame before */
    uint64_t fragments;    /* all that reached the pixel; messages follow for the first of them */
    Statistics statistics;
} FrameMessage;

typedef struct {
    uint64_t draw;
    char primitive[12];
    PackedColor color, result;
    uint32_t depth;
    uint32_t fate;
} FragmentMessage;

static inline size_t fragment_message_count(const FrameMessage *frame)
{
    return frame->fragments < MAX_FRAGMENT_MESSAGES ? frame->fragments : MAX_FRAGMENT_MESSAGES;
}

#endif
