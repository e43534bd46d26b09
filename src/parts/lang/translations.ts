// These are model-written. A row needs no plural rules, and may end early: the rest is then English.

export type Translation = readonly [
  title: string,
  close?: string,
  filter?: string,
  matches?: string,
  toggle?: string,
  foldAll?: string,
  unfoldAll?: string,
  topLink?: string,
  breadcrumb?: string,
];

// prettier-ignore
export const TRANSLATIONS: Record<string, Translation | undefined> = {
  ar: ['في هذه الصفحة', 'إغلاق', 'تصفية', 'النتائج: %', 'أقسام %', 'طي الكل', 'توسيع الكل', 'العودة إلى الأعلى', 'أنت هنا'],
  bn: ['এই পৃষ্ঠায়', 'বন্ধ করুন', 'ফিল্টার', 'ফলাফল: %', 'উপবিভাগ: %', 'সব গুটান', 'সব খুলুন', 'উপরে ফিরুন', 'আপনি এখানে'],
  cs: ['Na této stránce', 'Zavřít', 'Filtrovat', 'Výsledky: %', 'Podsekce: %', 'Sbalit vše', 'Rozbalit vše', 'Zpět nahoru', 'Jste zde'],
  de: ['Auf dieser Seite', 'Schließen', 'Filtern', 'Treffer: %', 'Unterabschnitte von %', 'Alle einklappen', 'Alle ausklappen', 'Nach oben', 'Sie sind hier'],
  el: ['Σε αυτή τη σελίδα', 'Κλείσιμο', 'Φίλτρο', 'Αποτελέσματα: %', 'Υποενότητες: %', 'Σύμπτυξη όλων', 'Ανάπτυξη όλων', 'Στην κορυφή', 'Είστε εδώ'],
  es: ['En esta página', 'Cerrar', 'Filtrar', 'Resultados: %', 'Subsecciones de %', 'Contraer todo', 'Expandir todo', 'Volver arriba', 'Está aquí'],
  fa: ['در این صفحه', 'بستن', 'فیلتر', 'نتایج: %', 'زیربخش\u200cهای %', 'بستن همه', 'باز کردن همه', 'بازگشت به بالا', 'شما اینجا هستید'],
  fr: ['Sur cette page', 'Fermer', 'Filtrer', 'Résultats : %', 'Sous-sections de %', 'Tout replier', 'Tout déplier', 'Haut de page', 'Vous êtes ici'],
  he: ['בדף זה', 'סגירה', 'סינון', 'תוצאות: %', 'סעיפי משנה של %', 'כיווץ הכול', 'הרחבת הכול', 'חזרה למעלה', 'המיקום שלך'],
  hi: ['इस पेज पर', 'बंद करें', 'फ़िल्टर', 'परिणाम: %', '% के उपखंड', 'सभी समेटें', 'सभी खोलें', 'ऊपर जाएँ', 'आप यहाँ हैं'],
  id: ['Di halaman ini', 'Tutup', 'Saring', 'Hasil: %', 'Subbagian %', 'Ciutkan semua', 'Luaskan semua', 'Kembali ke atas', 'Anda di sini'],
  it: ['In questa pagina', 'Chiudi', 'Filtra', 'Risultati: %', 'Sottosezioni di %', 'Comprimi tutto', 'Espandi tutto', 'Torna su', 'Sei qui'],
  ja: ['目次', '閉じる', '絞り込み', '%件', '%の小見出し', 'すべて折りたたむ', 'すべて展開', '先頭へ戻る', '現在位置'],
  ko: ['목차', '닫기', '필터', '결과: %', '% 하위 항목', '모두 접기', '모두 펼치기', '맨 위로', '현재 위치'],
  nl: ['Op deze pagina', 'Sluiten', 'Filteren', 'Resultaten: %', 'Subsecties van %', 'Alles inklappen', 'Alles uitklappen', 'Naar boven', 'U bent hier'],
  pl: ['Na tej stronie', 'Zamknij', 'Filtruj', 'Wyniki: %', 'Podsekcje: %', 'Zwiń wszystko', 'Rozwiń wszystko', 'Do góry', 'Jesteś tutaj'],
  pt: ['Nesta página', 'Fechar', 'Filtrar', 'Resultados: %', 'Subseções de %', 'Recolher tudo', 'Expandir tudo', 'Voltar ao topo', 'Você está aqui'],
  ro: ['Pe această pagină', 'Închide', 'Filtrează', 'Rezultate: %', 'Subsecțiuni: %', 'Restrânge tot', 'Extinde tot', 'Înapoi sus', 'Ești aici'],
  ru: ['На этой странице', 'Закрыть', 'Фильтр', 'Найдено: %', 'Подразделы: %', 'Свернуть все', 'Развернуть все', 'Наверх', 'Вы здесь'],
  sv: ['På den här sidan', 'Stäng', 'Filtrera', 'Träffar: %', 'Underavsnitt till %', 'Fäll ihop alla', 'Fäll ut alla', 'Till toppen', 'Du är här'],
  th: ['ในหน้านี้', 'ปิด', 'กรอง', 'ผลลัพธ์: %', 'หัวข้อย่อยของ %', 'ยุบทั้งหมด', 'ขยายทั้งหมด', 'กลับไปด้านบน', 'คุณอยู่ที่นี่'],
  tr: ['Bu sayfada', 'Kapat', 'Filtrele', 'Sonuç: %', 'Alt bölümler: %', 'Tümünü daralt', 'Tümünü genişlet', 'Başa dön', 'Buradasınız'],
  uk: ['На цій сторінці', 'Закрити', 'Фільтр', 'Знайдено: %', 'Підрозділи: %', 'Згорнути все', 'Розгорнути все', 'Догори', 'Ви тут'],
  vi: ['Trong trang này', 'Đóng', 'Lọc', 'Kết quả: %', 'Mục con của %', 'Thu gọn tất cả', 'Mở rộng tất cả', 'Lên đầu trang', 'Bạn đang ở đây'],
  zh: ['本页目录', '关闭', '筛选', '结果：%', '%的子章节', '全部折叠', '全部展开', '返回顶部', '当前位置'],
  'zh-hant': ['本頁目錄', '關閉', '篩選', '結果：%', '%的子章節', '全部收合', '全部展開', '回到頂端', '目前位置'],
};
