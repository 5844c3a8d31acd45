#include "launcher/receiver.h"

#include "launcher/complain.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/random.h>
#include <sys/stat.h>
#include <unistd.h>

/* Not under TMPDIR, which may be closed to the program's user or too long for an address. */
#define SOCKET_PREFIX "/tmp/halfspace-"

enum { SECONDS_FOR_PASSWORD = 10 };

static bool fill_at_random(char *text, size_t length)
{
    if (getrandom(text, length, 0) != (ssize_t)length)
        return false;
    for (size_t i = 0; i < length; i++)
        text[i] = "0123456789abcdef"[text[i] & 15];
    return true;
}

static int listen_at(const char *name, SocketNamespace space)
{
    int listener = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
    if (listener < 0)
        return -1;
    struct sockaddr_un address;
    socklen_t size = socket_address(&address, name, space);
    mode_t mask = umask(0); /* other users are judged when they connect */
    bool is_bound = bind(listener, (struct sockaddr *)&address, size) == 0;
    umask(mask);
    if (is_bound && listen(listener, SOMAXCONN) == 0)
        return listener;
    close(listener);
    return -1;
}

/* A named socket, unlike an inherited one, is still found by a program whose parent closes all
 * descriptors. Either namespace will do for most programs. */
bool receiver_open(Receiver *receiver)
{
    *receiver = (Receiver){.connection = -1, .successor = -1, .name = SOCKET_PREFIX};
    size_t length = strlen(receiver->name);
    if (!fill_at_random(receiver->name + length, sizeof receiver->name - 1 - length) ||
        !fill_at_random(receiver->password, PASSWORD_LENGTH))
        return complain("cannot name a socket for frames: %s", strerror(errno));
    for (SocketNamespace space = 0; space < SOCKET_NAMESPACES; space++)
        receiver->listeners[space] = listen_at(receiver->name, space);
    return receiver->listeners[SOCKET_ABSTRACT] >= 0 || receiver->listeners[SOCKET_FILE] >= 0 ||
           complain("cannot open a socket for frames: %s", strerror(errno));
}

void receiver_close(Receiver *receiver)
{
    if (receiver->listeners[SOCKET_FILE] >= 0)
        unlink(receiver->name);
}

static bool greet(int connection, Greeting greeting)
{
    return send(connection, &(char){(char)greeting}, 1, MSG_NOSIGNAL) == 1;
}

/* Anybody can connect, but only the program's environment holds the password. */
static bool knows_password(const Receiver *receiver, int connection)
{
    struct timeval limit = {.tv_sec = SECONDS_FOR_PASSWORD}, no_limit = {0};
    char answer[PASSWORD_LENGTH];
    return setsockopt(connection, SOL_SOCKET, SO_RCVTIMEO, &limit, sizeof limit) == 0 &&
           greet(connection, GREETING_ASKS_PASSWORD) &&
           recv(connection, answer, sizeof answer, MSG_WAITALL) == sizeof answer &&
           memcmp(answer, receiver->password, sizeof answer) == 0 &&
           setsockopt(connection, SOL_SOCKET, SO_RCVTIMEO, &no_limit, sizeof no_limit) == 0;
}

static bool admit(Receiver *receiver, int connection)
{
    struct ucred peer;
    socklen_t size = sizeof peer;
    if (getsockopt(connection, SOL_SOCKET, SO_PEERCRED, &peer, &size) != 0 ||
        (receiver->is_watching && peer.pid != receiver->watched) ||
        (peer.uid != geteuid() && !knows_password(receiver, connection)) ||
        !greet(connection, receiver->is_watching ? GREETING_AGAIN : GREETING_FIRST))
        return false;
    receiver->is_watching = true;
    receiver->watched = peer.pid;
    return true;
}

bool receiver_accept(Receiver *receiver, int listener)
{
    if (receiver->successor >= 0) /* the caller stays in the queue */
        return true;
    int connection = accept4(listener, NULL, NULL, SOCK_CLOEXEC);
    if (connection < 0)
        return complain("cannot accept the program's frames: %s", strerror(errno));
    if (!admit(receiver, connection)) {
        close(connection);
    } else if (receiver->connection < 0) {
        receiver->connection = connection;
    } else {
        shutdown(receiver->connection, SHUT_RD);
        receiver->successor = connection;
    }
    return true;
}

/* Closes the connection at its end. */
static bool receive(Receiver *receiver, void *bytes, size_t size)
{
    for (size_t done = 0; done < size;) {
        ssize_t count =
            TEMP_FAILURE_RETRY(recv(receiver->connection, (char *)bytes + done, size - done, 0));
        if (count <= 0) {
            close(receiver->connection);
            receiver->connection = receiver->successor;
            receiver->successor = -1;
            return false;
        }
        done += (size_t)count;
    }
    return true;
}

static bool make_room(Picture *picture, int width, int height)
{
    if (width < 1 || width > MAX_SURFACE_SIZE || height < 1 || height > MAX_SURFACE_SIZE)
        return complain("the program's frames are garbled; does it use another Halfspace?");
    return hs_picture_reshape(picture, width, height, PICTURE_RGB) ||
           complain("out of memory for a frame of %dx%d", width, height);
}

Receipt receiver_read(Receiver *receiver, Frame *frame)
{
    FrameMessage *message = &frame->message;
    if (!receive(receiver, message, sizeof *message) ||
        !receive(receiver, frame->fragments,
                 fragment_message_count(message) * sizeof *frame->fragments))
        return RECEIVED_NOTHING;
    if (message->width == 0)
        return RECEIVED_FRAME;
    if (!make_room(&frame->picture, message->width, message->height))
        return RECEIVING_FAILED;
    bool is_whole = receive(receiver, frame->picture.bytes, picture_size(&frame->picture));
    return is_whole ? RECEIVED_FRAME : RECEIVED_NOTHING;
}
