import { onBeforeUnmount, onMounted, type Ref } from 'vue';

/** Shows a dialog for as long as its component lives. Closing it before it is removed gives the focus back. */
export function useModal(dialog: Readonly<Ref<HTMLDialogElement | null>>): void {
  onMounted(() => dialog.value?.showModal());
  onBeforeUnmount(() => dialog.value?.close());
}
