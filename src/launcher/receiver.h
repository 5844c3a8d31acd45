/* halfspace-run's end of the socket through which frames arrive (platform/inspect/message.h). */
#ifndef HS_LAUNCHER_RECEIVER_H
#define HS_LAUNCHER_RECEIVER_H

#include "launcher/outputs.h"

#include <sys/types.h>

/* Each descriptor is -1 for none. */
typedef struct {
    int listeners[SOCKET_NAMESPACES];
    int connection;
    int successor; /* takes its place once all that was sent has been read */
    bool is_watching;
    pid_t watched;
    char name[32], password[PASSWORD_LENGTH + 1];
} Receiver;

typedef enum { RECEIVED_NOTHING, RECEIVED_FRAME, RECEIVING_FAILED } Receipt;

/* Says why it returns false. */
bool receiver_open(Receiver *receiver);

/* Call it when a listener is readable. Says why it returns false. */
bool receiver_accept(Receiver *receiver, int listener);

/* Call it when the connection is readable. A frame that breaks off counts as nothing. */
Receipt receiver_read(Receiver *receiver, Frame *frame);

/* Removes the socket's file. */
void receiver_close(Receiver *receiver);

#endif
