halfspace_add_test(glut LIBRARIES halfspace_glut SOURCES
    suite.c main_loop.c windows.c settings.c menus.c fonts.c shapes.c mouse.c waiting.c
    display_strings.c)

foreach(program sampler scenes jobs)
    add_executable(glut_${program} ${program}.c)
    target_link_libraries(glut_${program} PRIVATE halfspace_glut)
    target_compile_definitions(glut_${program} PRIVATE _GNU_SOURCE)
endforeach()
halfspace_add_python_test(glut_frames SCRIPT test_frames.py)
halfspace_add_python_test(glut_scripts SCRIPT test_scripts.py)
halfspace_add_python_test(glut_endings SCRIPT test_endings.py)
halfspace_add_python_test(glut_glx SCRIPT test_glx.py LABELS no-sanitizers)
halfspace_add_python_test(glut_pictures SCRIPT test_pictures.py)
halfspace_add_python_test(glut_interface SCRIPT test_interface.py LABELS no-sanitizers)
halfspace_add_python_test(glut_programs SCRIPT test_programs.py LABELS no-sanitizers)
