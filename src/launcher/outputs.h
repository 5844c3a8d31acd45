/* Does with each frame what the options ask. Each function says why it returns false. */
#ifndef HS_LAUNCHER_OUTPUTS_H
#define HS_LAUNCHER_OUTPUTS_H

#include "launcher/options.h"
#include "platform/inspect/message.h"
#include "platform/picture/picture.h"

typedef struct {
    FrameMessage message;
    FragmentMessage fragments[MAX_FRAGMENT_MESSAGES];
    Picture picture;
} Frame;

typedef struct {
    const Options *options;
    int64_t frames;
    Picture last_picture;
    Picture expected; /* a golden file that has been read ahead, or empty */
    bool has_mismatch;
    bool is_still; /* the program has said that its last frame would stay */
} Outputs;

/* Finds what is bound to fail, before the program has spent any time. */
bool outputs_prepare(Outputs *outputs);

/* Whether frames go there, so that the program's own output must not. */
bool takes_standard_output(const Options *options);

/* May exchange the frame's picture for another. After false the program should be stopped. */
bool outputs_take_frame(Outputs *outputs, Frame *frame);

/* Call it when the program has ended. False if anything that was asked for has not come about. */
bool outputs_finish(Outputs *outputs);

#endif
