#include "platform/inspect/connection.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <unistd.h>

/* A program that has closed its standard output must not print among the frames. */
static int create_socket(void)
{
    int first = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
    if (first < 0 || first > STDERR_FILENO)
        return first;
    int higher = fcntl(first, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    close(first);
    return higher;
}

static bool connect_to(Connection *connection, const char *name, SocketNamespace space)
{
    int descriptor = create_socket();
    if (descriptor < 0)
        return false;
    struct sockaddr_un address;
    socklen_t size = socket_address(&address, name, space);
    struct stat status;
    if (fstat(descriptor, &status) != 0 ||
        TEMP_FAILURE_RETRY(connect(descriptor, (struct sockaddr *)&address, size)) != 0) {
        close(descriptor);
        return false;
    }
    *connection = (Connection){descriptor, status.st_dev, status.st_ino};
    return true;
}

static Greeting read_greeting(const Connection *connection)
{
    unsigned char byte;
    bool is_read = TEMP_FAILURE_RETRY(recv(connection->descriptor, &byte, 1, 0)) == 1;
    return is_read && byte <= GREETING_ASKS_PASSWORD ? byte : GREETING_REFUSED;
}

Greeting hs_connection_open(Connection *connection, const Request *request)
{
    connection->descriptor = -1;
    if (!connect_to(connection, request->socket, SOCKET_ABSTRACT) &&
        !connect_to(connection, request->socket, SOCKET_FILE))
        return GREETING_NONE;
    Greeting greeting = read_greeting(connection);
    if (greeting == GREETING_ASKS_PASSWORD &&
        hs_connection_send(connection, request->password, PASSWORD_LENGTH))
        greeting = read_greeting(connection);
    if (greeting == GREETING_FIRST || greeting == GREETING_AGAIN)
        return greeting;
    hs_connection_close(connection);
    return GREETING_REFUSED;
}

bool hs_connection_is_open(const Connection *connection)
{
    struct stat status;
    return connection->descriptor >= 0 && fstat(connection->descriptor, &status) == 0 &&
           status.st_dev == connection->device && status.st_ino == connection->inode;
}

bool hs_connection_send(const Connection *connection, const void *bytes, size_t size)
{
    for (size_t done = 0; done < size;) {
        ssize_t sent =
            send(connection->descriptor, (const char *)bytes + done, size - done, MSG_NOSIGNAL);
        if (sent < 0 && errno != EINTR)
            return false;
        done += sent < 0 ? 0 : (size_t)sent;
    }
    return true;
}

void hs_connection_close(Connection *connection)
{
    if (hs_connection_is_open(connection))
        close(connection->descriptor);
    connection->descriptor = -1;
}
