"""Jupyter's own test suite for kernels, with a sample for every part of it."""

import unittest

import jupyter_kernel_test


class ModalAgeKernel(jupyter_kernel_test.KernelTests):
    kernel_name = "modal-age"
    language_name = "typescript"
    file_extension = ".ts"
    code_hello_world = "console.log('hello, world')"
    code_stderr = "console.error('careful')"
    completion_samples = [{"text": "Math.ex", "matches": ["exp", "expm1"]}]
    complete_code_samples = ["1", "const a: number = 1", "await f()", "function f() {\n}\n"]
    incomplete_code_samples = ["function f() {", "const a = [1,", "`text", "1 +", "/* note"]
    invalid_code_samples = ["const = 1", "1 +* 2", "f())"]
    code_page_something = "parseFloat?"
    code_generate_error = "throw new Error('no')"
    code_execute_result = [{"code": "6 * 7", "result": "42"}, {"code": "[1, 2].length", "result": "2"}]
    code_display_data = [{"code": "Jupyter.display({ 'text/html': '<b>86</b>' })", "mime": "text/html"}]
    code_history_pattern = "6 ? 7*"
    supported_history_operations = ("tail", "range", "search")
    code_inspect_sample = "parseFloat"
    code_clear_output = "Jupyter.clearOutput()"

    def test_restart_starts_afresh(self):
        self.flush_channels()
        self.execute_helper("const kept = 1")
        self.km.restart_kernel()
        self.kc.wait_for_ready(timeout=60)
        self.flush_channels()
        reply, _ = self.execute_helper("kept")
        self.assertEqual(reply["content"]["ename"], "ReferenceError")
        self.assertEqual(reply["content"]["execution_count"], 1)

    def test_interrupt_reaches_a_loop(self):
        self.flush_channels()
        self.kc.execute("await 0; console.log('looping'); for (;;);")
        while self.kc.get_iopub_msg(timeout=60)["msg_type"] != "stream":
            pass
        self.km.interrupt_kernel()
        self.assertEqual(self.get_non_kernel_info_reply(60)["content"]["ename"], "Interrupted")


unittest.main()
